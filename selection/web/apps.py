from django.apps import AppConfig


class WebConfig(AppConfig):
    name = "selection.web"
    label = "selection"
