from django.urls import path

from sales import enquiry, inbox, login, projects, schedule_files

urlpatterns = [
    path("", inbox.inbox, name="desk"),
    path("login/", login.LoginView.as_view(), name="login"),
    path("logout/", login.LogoutView.as_view(), name="logout"),
    path("password/", login.PasswordView.as_view(), name="desk-password"),
    path("enquiries/<int:pk>/", enquiry.enquiry, name="desk-enquiry"),
    path("enquiries/<int:pk>/note/", enquiry.note, name="desk-enquiry-note"),
    path("enquiries/<int:pk>/photos/<int:number>/", enquiry.photo, name="desk-enquiry-photo"),
    path("enquiries/<int:pk>/retry/", enquiry.retry, name="desk-enquiry-retry"),
    path("enquiries/<int:pk>/erase/", enquiry.erase, name="desk-enquiry-erase"),
    path("selections/", inbox.selections, name="desk-selections"),
    path("selections/<slug:token>/file/", projects.file_selection, name="desk-file"),
    path("projects/", projects.projects, name="desk-projects"),
    path("projects/<int:pk>/", projects.project, name="desk-project"),
    path("projects/<int:pk>/delete/", projects.delete_project, name="desk-project-delete"),
    path("projects/<int:pk>/schedule/", schedule_files.schedule, name="desk-schedule"),
    path("items/<int:pk>/", projects.item, name="desk-item"),
    path("items/<int:pk>/remove/", projects.remove_item, name="desk-item-remove"),
]
