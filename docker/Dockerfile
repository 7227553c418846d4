# From the root of the repository: docker build -f docker/Dockerfile -t somcluster:1.1.0 .
# The page's map library is published on npm alone, and the SDK's image has no npm.
FROM docker.io/library/node:22-slim AS web
WORKDIR /web
COPY web/package.json web/package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
COPY --from=web /web/node_modules web/node_modules
RUN dotnet publish src/SomCluster.Cli -c Release --no-self-contained -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN install -d -o 1654 -g 1654 -m 700 /data /secrets
COPY --from=build /app /app
ENV PATH=/app:$PATH
ENV SOMCLUSTER_PORT=7400
ENV SOMCLUSTER_HTTP_PORT=8080
ENV SOMCLUSTER_LOG_FORMAT=json
# The base image's unprivileged user, by number so that Kubernetes can tell that it is not root.
USER 1654:1654
WORKDIR /data
EXPOSE 7400 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=30s CMD ["somcluster", "node", "--probe"]
ENTRYPOINT ["somcluster"]
CMD ["node"]
