services:
  marrow:
    build: .
    init: true
    restart: unless-stopped
    # Web and the worker each have 12 seconds to finish.
    stop_grace_period: 30s
    ports:
      - 127.0.0.1:3000:3000
    # Any of Marrow's settings may stand there.
    env_file: .env
    environment:
      PORT: 3000
      DATABASE_URL: postgresql://marrow:${POSTGRES_PASSWORD:?Set it in .env}@postgres/marrow
      MARROW_URL: ${MARROW_URL:-http://127.0.0.1:3000}
    volumes:
      - marrow:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: postgres -c jit=off -c autovacuum_naptime=10s
    # Parallel scans need more than Docker's 64 MB.
    shm_size: 256mb
    environment:
      POSTGRES_USER: marrow
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host=127.0.0.1 --username=marrow
      interval: 2s
      retries: 30

volumes:
  marrow:
  postgres:
