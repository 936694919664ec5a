import base64
import io
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import admin
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html

from catalogue.admin.forms import PageForm
from catalogue.admin.links import admin_url
from catalogue.admin.own_site import hex_colour, origins
from catalogue.admin.recorded import RecordedAdmin
from catalogue.models import Company

LARGEST_UPLOAD_MB = 5
LARGEST_UPLOAD_MEGAPIXELS = 25
LOGO_BOX_PIXELS = (800, 240)
LOGO_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
OWN_SITE = ("accent_colour", "legal_notice_url", "privacy_url", "embedding_sites")


def logo_png(upload: Any) -> bytes:
    """Drawn again from its pixels, so that nothing else in the file reaches a page or a PDF."""
    from PIL import Image, ImageOps

    if upload.size > LARGEST_UPLOAD_MB * 2**20:
        raise ValidationError(f"This file is above {LARGEST_UPLOAD_MB} MB. Save the logo smaller.")
    too_large = ValidationError(f"This image is above {LARGEST_UPLOAD_MEGAPIXELS} megapixels. Save the logo smaller.")
    try:
        with Image.open(upload, formats=LOGO_FORMATS) as image:
            if image.width * image.height > LARGEST_UPLOAD_MEGAPIXELS * 10**6:
                raise too_large
            logo = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise too_large from error
    except (OSError, ValueError, SyntaxError) as error:
        raise ValidationError("This is not an image that can be read. Save the logo as PNG or JPEG.") from error
    logo.thumbnail(LOGO_BOX_PIXELS)
    logo.info.clear()
    png = io.BytesIO()
    logo.save(png, "PNG", optimize=True)
    return png.getvalue()


class CompanyForm(PageForm):
    new_logo = forms.FileField(
        required=False,
        widget=forms.FileInput(attrs={"accept": "image/png,image/jpeg,image/gif,image/webp,image/bmp"}),
        help_text=f"PNG or JPEG, up to {LARGEST_UPLOAD_MB} MB. It is shown in the page header and on every PDF.",
    )
    remove_logo = forms.BooleanField(required=False)

    def clean_accent_colour(self) -> str:
        return hex_colour(self.cleaned_data["accent_colour"])

    def clean_embedding_sites(self) -> str:
        return origins(self.cleaned_data["embedding_sites"])

    def clean_new_logo(self) -> bytes:
        upload = self.cleaned_data["new_logo"]
        return logo_png(upload) if upload else b""

    def save(self, commit: bool = True) -> Company:
        if self.cleaned_data["new_logo"] or self.cleaned_data["remove_logo"]:
            self.instance.logo_png = self.cleaned_data["new_logo"]
        return super().save(commit)


@admin.register(Company)
class CompanyAdmin(RecordedAdmin):
    form = CompanyForm
    readonly_fields = ("logo",)
    save_on_top = False
    change_form_template = "admin/catalogue/company.html"

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        uploads = ("new_logo", "remove_logo") if not obj or self.has_change_permission(request) else ()
        return ("name", "address", ("email", "phone"), "starting_units", "logo", *uploads, *OWN_SITE)

    def get_readonly_fields(self, request: Any, obj: Any = None) -> Any:
        return self.readonly_fields if request.user.is_superuser else (*self.readonly_fields, *Company.SUPERUSER_FIELDS)

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        own_url = settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")
        # The script's unhashed name, which stays the same from release to release.
        urls = {"own_url": own_url, "script_url": f"{own_url}{settings.STATIC_URL}js/embed.js"}
        return super().render_change_form(request, context | urls, *args, **kwargs)

    def has_delete_permission(self, request: Any, obj: Any = None) -> bool:
        """The address would go with the row."""
        return request.user.is_superuser

    def has_add_permission(self, request: HttpRequest) -> bool:
        return super().has_add_permission(request) and not Company.objects.exists()

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        """There is only ever one."""
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        if company := Company.objects.order_by("pk").first():
            return redirect(admin_url(Company, "change", company.pk))
        return redirect(admin_url(Company, "add") if self.has_add_permission(request) else "admin:index")

    @admin.display
    def logo(self, company: Company) -> str:
        if not company.logo_png:
            return "None yet"
        encoded = base64.b64encode(company.logo_png).decode()
        return format_html('<img class="logo" alt="The logo in use" src="data:image/png;base64,{}">', encoded)
