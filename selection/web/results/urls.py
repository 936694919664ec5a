from django.urls import path

from selection.web.results import views

urlpatterns = [
    path("results/", views.results, name="results"),
    path("results/working/", views.working, name="working"),
    path("compare/", views.compare, name="compare"),
]
