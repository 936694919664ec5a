FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/shaftwise \
    && /opt/shaftwise/bin/pip install --no-cache-dir --constraint /source/constraints.txt "/source[step]"

FROM python:3.11-slim-bookworm
# OpenCascade, which writes STEP files, links against these.
RUN apt-get update && apt-get install --yes --no-install-recommends libgl1 libx11-6 libexpat1 \
    && rm -r /var/lib/apt/lists
RUN useradd --system --create-home shaftwise && install --directory --owner shaftwise /data
COPY --from=build /opt/shaftwise /opt/shaftwise
ENV PATH=/opt/shaftwise/bin:$PATH SHAFTWISE_DATA_DIR=/data SHAFTWISE_HOST=0.0.0.0 PORT=8000
USER shaftwise
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=60s \
    CMD python -c "import os, urllib.request as r; r.urlopen(f'http://127.0.0.1:{os.environ[\"PORT\"]}/healthz')"
CMD ["shaftwise", "serve"]
