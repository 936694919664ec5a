from django.urls import path, re_path

from sales import enquiry, inbox, logged, login, projects, schedule_files
from sales.lines import entering, from_enquiry, from_list
from sales.quotations import desk, editor, sending

TARGET = rf"^(?P<kind>{'|'.join(entering.TARGETS)})/(?P<pk>[0-9]+)"

urlpatterns = [
    path("", inbox.inbox, name="desk"),
    path("login/", login.LoginView.as_view(), name="login"),
    path("logout/", login.LogoutView.as_view(), name="logout"),
    path("password/", login.PasswordView.as_view(), name="desk-password"),
    path("enquiries/new/", logged.log, name="desk-log"),
    path("enquiries/<int:pk>/", enquiry.enquiry, name="desk-enquiry"),
    path("enquiries/<int:pk>/note/", enquiry.note, name="desk-enquiry-note"),
    path("enquiries/<int:pk>/photos/<int:number>/", enquiry.photo, name="desk-enquiry-photo"),
    path("enquiries/<int:pk>/retry/", enquiry.retry, name="desk-enquiry-retry"),
    path("enquiries/<int:pk>/erase/", enquiry.erase, name="desk-enquiry-erase"),
    path("enquiries/<int:pk>/file/", from_enquiry.file_enquiry, name="desk-enquiry-file"),
    path("selections/", inbox.selections, name="desk-selections"),
    path("selections/<slug:token>/file/", projects.file_selection, name="desk-file"),
    path("selections/<slug:token>/delete/", inbox.delete_selection, name="desk-selection-delete"),
    path("projects/", projects.projects, name="desk-projects"),
    path("projects/<int:pk>/", projects.project, name="desk-project"),
    path("projects/<int:pk>/delete/", projects.delete_project, name="desk-project-delete"),
    path("projects/<int:pk>/schedule/", schedule_files.schedule, name="desk-schedule"),
    path("items/<int:pk>/", projects.item, name="desk-item"),
    path("items/<int:pk>/remove/", projects.remove_item, name="desk-item-remove"),
    path("projects/<int:pk>/merge/", projects.merge, name="desk-project-merge"),
    path("open-rows/<int:pk>/remove/", projects.remove_open_row, name="desk-open-row-remove"),
    path("lists/<slug:token>/project/", from_list.project_from_list, name="desk-list-project"),
    re_path(rf"{TARGET}/duty/$", entering.duty, name="desk-duty"),
    re_path(rf"{TARGET}/duty/coupling/$", entering.coupling, name="desk-duty-coupling"),
    path("enquiries/<int:pk>/quote/", desk.quote_enquiry, name="desk-enquiry-quote"),
    path("projects/<int:pk>/quote/", desk.quote_project, name="desk-project-quote"),
    path("quotations/", desk.quotations, name="desk-quotations"),
    path("quotations/<int:pk>/", desk.quotation, name="desk-quotation"),
    path("quotations/<int:pk>/send/", sending.send, name="desk-quotation-send"),
    path("quotations/<int:pk>/revise/", desk.revise, name="desk-quotation-revise"),
    path("quotations/<int:pk>/outcome/", desk.outcome, name="desk-quotation-outcome"),
    path("quotations/<int:pk>/delete/", editor.delete, name="desk-quotation-delete"),
    path("quotations/<int:pk>/erase/", desk.erase, name="desk-quotation-erase"),
    path("lines/<int:pk>/", editor.other_couplings, name="desk-quotation-line"),
    path("letters/<int:pk>/retry/", desk.retry, name="desk-letter-retry"),
]
