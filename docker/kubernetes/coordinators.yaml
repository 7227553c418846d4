# Three coordinators on one PostgreSQL. Any two of them keep the cluster going.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: somcluster
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: somcluster, role: coordinator }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: somcluster
spec:
  replicas: 3
  serviceName: somcluster-nodes
  podManagementPolicy: Parallel
  selector:
    matchLabels: { app: somcluster, role: coordinator }
  template:
    metadata:
      labels: { app: somcluster, role: coordinator }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app: somcluster, role: coordinator }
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
            - name: POD_NAME
              valueFrom: { fieldRef: { fieldPath: metadata.name } }
            - { name: SOMCLUSTER_ADVERTISE, value: $(POD_NAME).somcluster-nodes }
            - name: SOMCLUSTER_STORE
              valueFrom: { secretKeyRef: { name: somcluster-postgres, key: store } }
            - { name: SOMCLUSTER_THREADS, value: "0" }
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
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { memory: 4Gi }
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
