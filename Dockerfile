FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
COPY --from=build /app/node_modules node_modules
RUN mkdir /data && chown node /data

ENV NODE_ENV=production HINTERLAND_DATA=/data HOST=0.0.0.0
USER node
VOLUME /data
EXPOSE 4321
HEALTHCHECK --interval=1m --start-period=1m \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT ?? 4321}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/hinterland.js"]
CMD ["start"]
