from django.urls import path

from selection.web.wizard import views

urlpatterns = [
    path("", views.step_page, name="wizard-start"),
    path("wizard/machine/list/", views.machine_list, name="wizard-machines"),
    path("wizard/<slug:slug>/", views.step_page, name="wizard-step"),
    path("wizard/<slug:slug>/live/", views.live_line, name="wizard-live"),
]
