from django.urls import path

from selection.web.lists import views

urlpatterns = [
    path("lists/", views.upload, name="lists"),
    path("lists/template/", views.template, name="list-template"),
    path("lists/results/<slug:token>/", views.results, name="list-results"),
    path("lists/<slug:token>/", views.preview, name="list-preview"),
]
