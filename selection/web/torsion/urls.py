from django.urls import path

from selection.web.torsion import views

urlpatterns = [path("torsion/<str:type_code>/<str:size_name>/", views.torsion, name="torsion")]
