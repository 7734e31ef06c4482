FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts && rm -rf .next/cache

FROM node:20-bookworm-slim
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ca-certificates git openssh-client \
  && rm -rf /var/lib/apt/lists/* \
  && install --directory --owner=node --mode=700 /data \
  && ln -s /opt/marrow/bin/marrow.js /usr/local/bin/marrow
COPY --from=build /source /opt/marrow
USER node
WORKDIR /data
ENV HOST=0.0.0.0 MARROW_DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:' + (process.env.PORT || 3000) + '/api/ready').then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["marrow"]
CMD ["serve"]
