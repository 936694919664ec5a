from django.urls import path

from selection.web.lists import reviewing, views

urlpatterns = [
    path("lists/", views.upload, name="lists"),
    path("lists/template/", views.template, name="list-template"),
    path("lists/results/<slug:token>/", views.results, name="list-results"),
    path("lists/results/<slug:token>/review/", reviewing.groups, name="list-review"),
    path("lists/results/<slug:token>/makers/", reviewing.makers, name="list-makers"),
    path("lists/results/<slug:token>/rows/<int:part>/<int:number>/", reviewing.one_row, name="list-row"),
    path("lists/<slug:token>/", views.preview, name="list-preview"),
]
