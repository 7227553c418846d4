# Workers keep no state: kubectl scale deployment somcluster-worker --replicas 20
apiVersion: apps/v1
kind: Deployment
metadata:
  name: somcluster-worker
spec:
  replicas: 2
  selector:
    matchLabels: { app: somcluster, role: worker }
  template:
    metadata:
      labels: { app: somcluster, role: worker }
    spec:
      automountServiceAccountToken: false
      # Service links would add SOMCLUSTER_PORT=tcp://... and the like, which a node reads as its own options.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        fsGroup: 1654
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: node
          image: somcluster:1.1.0
          args: [node]
          env:
            - name: SOMCLUSTER_ADVERTISE
              valueFrom: { fieldRef: { fieldPath: status.podIP } }
            - { name: SOMCLUSTER_BIND, value: 0.0.0.0 }
            - { name: SOMCLUSTER_SECRETS, value: /secrets }
          envFrom:
            - configMapRef: { name: somcluster }
          ports:
            - { name: cluster, containerPort: 7400 }
            - { name: api, containerPort: 8080 }
          startupProbe:
            httpGet: { scheme: HTTPS, port: api, path: /healthz }
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: { scheme: HTTPS, port: api, path: /healthz }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { scheme: HTTPS, port: api, path: /readyz }
            periodSeconds: 5
            timeoutSeconds: 5
          # A worker takes one thread for each CPU of its limit.
          resources:
            requests: { cpu: "2", memory: 512Mi }
            limits: { cpu: "2", memory: 4Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: secrets, mountPath: /secrets, readOnly: true }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: secrets
          secret: { secretName: somcluster-secrets, defaultMode: 288 } # 0440
        - name: tmp
          emptyDir: {}
