from django.urls import path

from selection.desk import views

urlpatterns = [
    path("quick/", views.quick, name="quick"),
    path("replace/", views.replace, name="replace"),
]
