from sales.prices import admin  # noqa: F401
