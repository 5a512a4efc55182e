# From the root of the checkout: docker build -f src/Docker/Dockerfile -t routeviewer .
FROM node:22-slim AS node

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY --from=node /usr/local/bin/node /usr/local/bin/
COPY --from=node /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /source
COPY . .
RUN dotnet publish RouteViewer.csproj --use-current-runtime -p:PublishSelfContained=false --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && install -d -o "$APP_UID" -g "$APP_UID" /data \
    && ln -s /app/RouteViewer /usr/local/bin/routeviewer
COPY --from=build /app /app
USER $APP_UID
WORKDIR /data
ENV RouteViewer__DataDirectory=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=1m CMD ["curl", "--fail", "--silent", "http://localhost:8080/healthz"]
ENTRYPOINT ["routeviewer"]
