from django.urls import path

from selection.web.sheets import views

urlpatterns = [
    path("sheets/<str:type_code>/<str:size_name>/", views.sheet, name="sheet"),
    path("report/", views.report, name="report"),
]
