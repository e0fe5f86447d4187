# From the root of the repository: docker build -f deploy/Dockerfile -t macroprud .

FROM debian:12-slim AS build
RUN apt-get update && apt-get install -y --no-install-recommends make
WORKDIR /source
COPY . .
RUN make setup deb

FROM debian:12-slim
COPY --from=build /source/build/macroprud_*.deb /tmp/
# The user's number is fixed, so that a volume outlives the image.
RUN useradd --uid 10001 --user-group --home-dir /var/lib/macroprud --shell /usr/sbin/nologin macroprud \
    && apt-get update \
    && apt-get install -y --no-install-recommends /tmp/macroprud_*.deb \
    && rm -rf /tmp/macroprud_*.deb /var/lib/apt/lists/* \
    && install -m 600 -o macroprud -g macroprud /dev/null /var/lib/macroprud/tokens
USER 10001
ENV MACROPRUD_LISTEN=0.0.0.0:8080 \
    MACROPRUD_DB=/var/lib/macroprud/macroprud.db \
    MACROPRUD_TOKEN_FILE=/var/lib/macroprud/tokens
VOLUME /var/lib/macroprud
EXPOSE 8080
ENTRYPOINT ["macroprud"]
