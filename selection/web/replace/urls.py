from django.urls import path

from selection.web.replace import views

urlpatterns = [path("replace/", views.replace, name="replace")]
