from django.apps import AppConfig
from django.contrib.admin import apps as admin_apps


class CatalogueConfig(AppConfig):
    name = "catalogue"
    default = True


class StaffSiteConfig(admin_apps.AdminConfig):
    default = False
    default_site = "catalogue.admin_site.StaffSite"
