from django.urls import include, path

urlpatterns = [
    path("", include("selection.api.urls")),
]
