from django.urls import path

from selection.web.quick import views

urlpatterns = [path("quick/", views.quick, name="quick")]
