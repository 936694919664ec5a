"""Makes adding a sales engineer one form. Enquiries themselves are worked at the sales desk, not here."""

from django.contrib import admin
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import HttpRequest

from selection.enquiries.access import SALES_ENGINEERS

ROLES = (
    f"A sales engineer needs only the group “{SALES_ENGINEERS}”, and logs in at /desk/. "
    "A catalogue editor needs staff status as well as that role's group."
)

admin.site.unregister(User)


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin):
    add_fieldsets = (
        (None, {"fields": ("username", "first_name", "last_name", "email", "password1", "password2")}),
        ("Role", {"fields": ("groups", "is_staff"), "description": ROLES}),
    )
    list_display = ("username", "first_name", "last_name", "roles", "is_staff", "is_active")

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return super().get_queryset(request).prefetch_related("groups")

    def roles(self, user: User) -> str:
        return ", ".join(sorted(group.name for group in user.groups.all()))
