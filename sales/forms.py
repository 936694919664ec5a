from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.models import User
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from sales.editing import EditForm
from sales.models.quotations import LONGEST_TEXT
from selection.enquiries.access import desk_users, name_of
from selection.enquiries.frozen.in_brief import coupling_choice
from selection.enquiries.models import Enquiry, Project, ProjectItem, SavedSelection
from selection.presentation.display import METRIC, US
from selection.web.enquire.fields import Line, OnceForm, Paragraphs, Quantity

MOST_ITEMS = 500
# Merged lines list all their tags.
LONGEST_TAG = 1000
FULL = _("A project holds at most %(most)d selections. Start another.")
UNITS = [(METRIC, _("Metric units")), (US, _("US units"))]
NOBODY, ME, OPEN, UNSENT = "nobody", "me", "open", "unsent"


def tag_field() -> Line:
    return Line(label=_("Equipment tag"), help_text=_("Such as P-101A."), max_length=LONGEST_TAG, required=False)


class LoginForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": _("That user name and password do not match. Both are case-sensitive.")
    }


class SearchForm(forms.Form):
    q = Line(label=_("Search"), required=False, widget=forms.SearchInput)

    def value(self, name: str) -> str:
        """A filter that cannot be read is left off."""
        self.is_valid()
        return self.cleaned_data.get(name, "")


class InboxFilters(SearchForm):
    status = forms.ChoiceField(
        label=_("Status"),
        required=False,
        choices=[("", _("Any")), (OPEN, _("Still open")), *Enquiry.Status.choices, (UNSENT, _("Not mailed"))],
    )
    owner = forms.ChoiceField(label=_("Owner"), required=False)

    def __init__(self, data: QueryDict) -> None:
        super().__init__(data)
        people = [(user.pk, name_of(user)) for user in desk_users().order_by("first_name", "username")]
        _offer(self, "owner", [("", _("Anyone")), (ME, _("Me")), (NOBODY, _("Nobody")), *people])


class OwnerField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Any) -> str:
        return name_of(obj)


class HandlingForm(EditForm):
    status = forms.ChoiceField(label=_("Status"), choices=Enquiry.Status.choices)
    owner = OwnerField(User.objects.none(), label=_("Owner"), required=False, empty_label=_("Nobody"))

    def __init__(self, enquiry: Enquiry, data: QueryDict | None = None) -> None:
        super().__init__(enquiry, data)
        owner: Any = self.fields["owner"]
        # Someone who has left stays the owner until another takes over.
        owners = desk_users() | User.objects.filter(pk=enquiry.owner_id or 0)
        owner.queryset = owners.order_by("first_name", "username")


class NoteForm(OnceForm):
    text = Paragraphs(label=_("Add a note"), max_length=5000)


class ProjectFields(forms.Form):
    name = Line(label=_("Project name"), max_length=120)
    reference = Line(label=_("Reference"), max_length=60, required=False)


class NewProjectForm(OnceForm, ProjectFields):
    pass


class ProjectForm(EditForm, ProjectFields):
    pass


class ItemFields(forms.Form):
    tag = tag_field()
    quantity = Quantity()
    pick = forms.TypedChoiceField(label=_("Coupling"), coerce=int, empty_value=None, required=False)

    def offer_couplings(self, saved: SavedSelection) -> None:
        couplings = [(coupling["number"], coupling_choice(coupling)) for coupling in saved.summary["couplings"]]
        _offer(self, "pick", [*couplings, ("", _("Not chosen yet"))])


class ItemForm(EditForm, ItemFields):
    doubt = Line(
        label=_("To confirm"),
        help_text=_("Printed on a quotation. Empty it once it is settled."),
        max_length=LONGEST_TEXT,
        required=False,
    )

    def __init__(self, item: ProjectItem, data: QueryDict | None = None) -> None:
        super().__init__(item, data)
        self.offer_couplings(item.selection)


class FilingForm(OnceForm, ItemFields):
    project = forms.ModelChoiceField(
        Project.objects.order_by("-pk"), label=_("Project"), required=False, empty_label=_("A new project")
    )
    new_project = Line(label=_("Name of the new project"), max_length=120, required=False)
    field_order = ["project", "new_project"]

    def __init__(self, saved: SavedSelection, data: QueryDict | None, initial: dict[str, Any]) -> None:
        super().__init__(data, initial=initial)
        self.offer_couplings(saved)

    def clean(self) -> None:
        if self.has_error("project") or self.has_error("new_project"):
            return
        project, new_name = self.cleaned_data["project"], self.cleaned_data["new_project"]
        if bool(project) == bool(new_name):
            self.add_error("new_project", _("Either choose a project or name a new one."))
        elif project and project.items.count() >= MOST_ITEMS:
            self.add_error("project", FULL % {"most": MOST_ITEMS})


def _offer(form: forms.Form, name: str, choices: list[tuple[Any, Any]]) -> None:
    field: Any = form.fields[name]
    field.choices = choices
