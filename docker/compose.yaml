# One coordinator on SQLite and any number of workers, with TLS throughout:
#   docker compose -f docker/compose.yaml up --build --detach --scale worker=4
# A road server is optional: see docs/roads.md.
x-node: &node
  image: somcluster:1.1.0
  # The image is the one that `secrets` builds, and never one of that name in a registry.
  pull_policy: never
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  # Makes the certificates and the token on the first start, and keeps them afterwards.
  secrets:
    <<: *node
    # Only here: services that build one name at the same time collide.
    build:
      context: ..
      dockerfile: docker/Dockerfile
    entrypoint: [sh, -c, "test -s /secrets/token || somcluster secrets /secrets --host coordinator"]
    healthcheck: { disable: true }
    volumes:
      - secrets:/secrets

  coordinator:
    <<: *node
    command: [node]
    environment:
      SOMCLUSTER_BIND: 0.0.0.0
      SOMCLUSTER_ADVERTISE: coordinator
      SOMCLUSTER_STORE: /data/somcluster.db
      SOMCLUSTER_SECRETS: /secrets
      SOMCLUSTER_THREADS: "0"
      SOMCLUSTER_ROADS: ${ROADS:-}
      SOMCLUSTER_ROADS_CACHE: /data/roads
    volumes:
      - secrets:/secrets:ro
      - data:/data
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      secrets: { condition: service_completed_successfully }
    restart: unless-stopped
    stop_grace_period: 30s

  # A worker takes one thread for each CPU of its limit.
  worker:
    <<: *node
    command: [node]
    environment:
      SOMCLUSTER_BIND: 0.0.0.0
      SOMCLUSTER_JOIN: coordinator:7400
      SOMCLUSTER_SECRETS: /secrets
    cpus: ${WORKER_CPUS:-1}
    volumes:
      - secrets:/secrets:ro
    depends_on:
      secrets: { condition: service_completed_successfully }
    restart: unless-stopped
    stop_grace_period: 30s

  # Valhalla, which builds its graph from the .osm.pbf files in docker/maps on its first start.
  roads:
    profiles: [roads]
    image: ghcr.io/valhalla/valhalla-scripted:3.9.1
    volumes:
      - ./maps:/custom_files
    ports:
      - 127.0.0.1:8002:8002
    restart: unless-stopped

volumes:
  secrets:
  data:
