from typing import Any

from django.contrib.auth import views as auth_views
from django.contrib.messages.views import SuccessMessageMixin
from django.urls import reverse, reverse_lazy
from django.utils.decorators import method_decorator
from django.utils.translation import gettext_lazy as _

from sales.forms import LoginForm
from selection.enquiries.access import USE_DESK, sales_only
from selection.web.guards.rates import rate_limited


@method_decorator(rate_limited("login"), name="dispatch")
class LoginView(auth_views.LoginView):
    template_name = "sales/login.html"
    authentication_form: Any = LoginForm

    def get_default_redirect_url(self) -> str:
        user: Any = self.request.user
        return reverse("admin:index" if user.is_staff and not user.has_perm(USE_DESK) else "desk")


class LogoutView(auth_views.LogoutView):
    next_page = "login"


@method_decorator(sales_only, name="dispatch")
class PasswordView(SuccessMessageMixin, auth_views.PasswordChangeView):
    """A sales engineer has no way into Django admin, where staff change theirs."""

    template_name = "sales/password.html"
    success_url = reverse_lazy("desk")
    success_message = _("Your password has been changed.")
