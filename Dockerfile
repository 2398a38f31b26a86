FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=devel
# go-sqlite3 needs cgo, so the image below has the C library of this one.
RUN CGO_ENABLED=1 go build -trimpath -ldflags "-s -w -X main.release=${VERSION}" -o /out/idemlab ./cmd/web

FROM debian:bookworm-slim
RUN useradd --system --uid 10001 --no-create-home idemlab && install -d -o idemlab /data
COPY --from=build /out/idemlab /usr/local/bin/idemlab
USER 10001
ENV IDEMLAB_ADDR=0.0.0.0:8080 IDEMLAB_DB=/data/idemlab.db
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=10s --start-period=10s CMD ["idemlab", "health"]
ENTRYPOINT ["idemlab"]
CMD ["serve"]
