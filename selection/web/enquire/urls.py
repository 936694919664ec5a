from django.urls import path

from selection.web.enquire import asking, saved, saving

urlpatterns = [
    path("saved/new/", saving.save, name="save"),
    path("enquiry/", asking.ask, name="ask"),
    path("enquiry/new/", saving.save, {"enquiring": True}, name="enquire"),
    path("saved/<slug:token>/", saved.saved_selection, name="saved"),
    path("saved/<slug:token>/sheets/<int:number>/", saved.saved_sheet, name="saved-sheet"),
    path("saved/<slug:token>/enquiry/", saving.enquire_about_saved, name="saved-enquire"),
]
