from django.urls import path

from selection.web.replace import caliper, views

urlpatterns = [
    path("replace/", views.replace, name="replace"),
    path("identify/", caliper.caliper, name="identify"),
]
