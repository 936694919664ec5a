"""Settings, all read from the environment. docs/deployment.md lists the variables."""

from datetime import timedelta
from typing import Any

from csp.constants import NONE, SELF

from config import environment as env

BASE_DIR = env.resource_dir()
DATA_DIR = env.data_dir()
DEBUG = env.flag("SHAFTWISE_DEBUG")
SECRET_KEY = env.text("SHAFTWISE_SECRET_KEY") or env.stored_secret_key(DATA_DIR)

# The application

ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"
INSTALLED_APPS = [
    "config",
    "catalogue",
    "selection.web",
    "selection.terminal",
    "selection.batch",
    "selection.enquiries",
    "selection.web.guards",
    "sales",
    "catalogue.apps.StaffSiteConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "crispy_forms",
    "csp",
    "django_htmx",
    "simple_history",
]
MIDDLEWARE = [
    "config.middleware.client_address",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "config.middleware.Compression",
    "csp.middleware.CSPMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "selection.web.middleware.visitor_middleware",
    "config.middleware.size_limit",
    "config.middleware.wrong_method",
    "selection.web.embedding.embedding",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "simple_history.middleware.HistoryRequestMiddleware",
    "axes.middleware.AxesMiddleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "selection.web.context.site",
            ],
        },
    }
]
PUBLIC_PRICES = "sales.prices.book.public_prices"
CRISPY_TEMPLATE_PACK = "forms"
CRISPY_ALLOWED_TEMPLATE_PACKS = ["forms"]

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("de", "Deutsch"), ("it", "Italiano")]
LOCALE_PATHS = [BASE_DIR / "locale"]
TIME_ZONE = env.time_zone("SHAFTWISE_TIME_ZONE")

# The database

_database: dict[str, Any]
if env.text("DATABASE_URL"):
    # The health check replaces a connection that a restart of PostgreSQL has closed, before a request meets it.
    _database = env.postgresql("DATABASE_URL") | {"CONN_HEALTH_CHECKS": True}
    _database["OPTIONS"] = {"connect_timeout": 5} | _database.get("OPTIONS", {})
else:
    env.require_sqlite()
    _database = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_DIR / "shaftwise.sqlite3",
        "OPTIONS": {
            # A writer takes its lock at BEGIN, where SQLite waits its turn. Later, it would fail at once.
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            # Builds differ in their defaults: a commit must reach the disk, and erased contact details must leave it.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON",
        },
    }
DATABASES = {"default": _database | {"CONN_MAX_AGE": None}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
FIXTURE_DIRS = [BASE_DIR / "fixtures"]
# 0 keeps visitors' saved selections for good.
RETENTION_DAYS = env.whole_number("SHAFTWISE_RETENTION_DAYS", 0, most=36_500)

# Static files. `shaftwise serve` collects them, hashed and compressed; anything else serves them from the source.

_collected = env.flag("SHAFTWISE_COLLECTED_STATIC")
STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "static"]
STATIC_ROOT = DATA_DIR / "static" if _collected else None
WHITENOISE_USE_FINDERS = WHITENOISE_AUTOREFRESH = not _collected
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {
        "BACKEND": "config.storage.CollectedStorage"
        if _collected
        else "django.contrib.staticfiles.storage.StaticFilesStorage"
    },
}

# Where the site is, and what stands in front of it

_site = env.site_address("SHAFTWISE_URL")
_https = _site.scheme == "https"
SITE_URL = _site.geturl()
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", *env.words("SHAFTWISE_ALLOWED_HOSTS")]
if _site.hostname:
    ALLOWED_HOSTS.append(_site.hostname)
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
TRUSTED_PROXIES = env.whole_number("SHAFTWISE_PROXIES", int(_https), least=int(_https), most=10)
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if TRUSTED_PROXIES else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _https
SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _https else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _https

# Guards

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}
CSRF_FAILURE_VIEW = "selection.web.guards.refusals.csrf_failure"
REQUEST_LIMIT_BYTES = env.whole_number("SHAFTWISE_REQUEST_LIMIT_MB", 16, least=1) * 2**20
# An enquiry may be larger by its photos.
MOST_PHOTOS, PHOTO_LIMIT_BYTES = 3, 10 * 2**20
# A pasted duty list is a form field, and may be as large as an uploaded one.
DATA_UPLOAD_MAX_MEMORY_SIZE = REQUEST_LIMIT_BYTES
# Not spooled to a temporary file, which on a full disk would fail before any view could answer.
FILE_UPLOAD_MAX_MEMORY_SIZE = REQUEST_LIMIT_BYTES + MOST_PHOTOS * PHOTO_LIMIT_BYTES
# An admin form with its inline tables has more than Django's default of 1,000.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
# Someone who chooses too many photos is told so on the form, which keeps what they typed.
DATA_UPLOAD_MAX_NUMBER_FILES = 30
RATE_LIMITS = {
    "write": env.rate("SHAFTWISE_WRITE_RATE", "60/hour"),
    "export": env.rate("SHAFTWISE_EXPORT_RATE", "30/minute"),
    "login": env.rate("SHAFTWISE_LOGIN_RATE", "30/minute"),
}

LOGIN_URL = "login"
# By name and address together: a stranger cannot lock an account, nor one colleague the whole office.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_CLIENT_IP_CALLABLE = "selection.web.guards.rates.client_network"
AXES_LOCKOUT_CALLABLE = "selection.web.guards.refusals.locked_out"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

# Mail

EMAIL_HOST = env.text("SHAFTWISE_SMTP_HOST")
_mail_security = env.choice("SHAFTWISE_SMTP_SECURITY", ("starttls", "tls", "none"), "starttls")
EMAIL_PORT = env.whole_number(
    "SHAFTWISE_SMTP_PORT", {"starttls": 587, "tls": 465, "none": 25}[_mail_security], 1, 65535
)
EMAIL_USE_TLS, EMAIL_USE_SSL = _mail_security == "starttls", _mail_security == "tls"
EMAIL_HOST_USER = env.text("SHAFTWISE_SMTP_USER")
EMAIL_HOST_PASSWORD = env.text("SHAFTWISE_SMTP_PASSWORD")
EMAIL_TIMEOUT = 60
# RFC 5321, 4.5.3.2.6: a server may check a message for this long before it answers.
MAIL_ACKNOWLEDGED_WITHIN_S = 600
DEFAULT_FROM_EMAIL = env.text("SHAFTWISE_MAIL_FROM", f"shaftwise@{_site.hostname or 'localhost'}")

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        # In place of Django's own handlers, which print nothing unless debug is on.
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
    },
}
