# Shaftwise on PostgreSQL. Put POSTGRES_PASSWORD (letters and digits) and any SHAFTWISE_ variables in .env.
services:
  web:
    build: .
    restart: unless-stopped
    env_file: .env
    environment:
      DATABASE_URL: postgres://shaftwise:${POSTGRES_PASSWORD:?set it in .env}@database/shaftwise
    ports:
      - 127.0.0.1:8000:8000
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: shaftwise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username shaftwise
      interval: 3s
      retries: 20

volumes:
  data:
  database:
