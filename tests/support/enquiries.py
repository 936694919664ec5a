"""Saved selections, enquiries and projects, made as their users make them. All need the `db` fixture."""

import io
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode

from django.contrib.auth.models import Group, User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from PIL import Image

from selection.enquiries.access import SALES_ENGINEERS
from selection.enquiries.models import Enquiry, Project, ProjectItem, SavedSelection

# Radicon's worked example for the cone ring coupling, whose answer is X611 07.
CONVEYOR = {
    "power_kw": 25,
    "speed_rpm": 200,
    "load_class": "moderate",
    "hours_per_day": 20,
    "starts_per_hour": 5,
    "reversing": "true",
    "angular_deg": 1,
    "offset_mm": 0.2,
    "driving_shaft_mm": 75,
    "driven_shaft_mm": 65,
}
CONTACT = {
    "contact_name": "Test Customer",
    "email": "customer@example.com",
    "company": "Example Quarries",
    "phone": "+44 20 7946 0000",
    "message": "Needed by March.",
}


def form_url(path, **answers):
    """`None` takes an answer of the conveyor's away."""
    return f"{path}?{urlencode({name: value for name, value in (CONVEYOR | answers).items() if value is not None})}"


def make_saved(name="Conveyor 1", pick="X611", **answers):
    response = Client().post(form_url("/saved/new/", **answers), {"name": name, "pick": pick})
    assert response.status_code == 302, response.text
    return SavedSelection.objects.get(token=response.url.split("/")[2])


def make_enquiry(saved=None, **fields):
    saved = saved or make_saved()
    response = Client().post(f"{saved.get_absolute_url()}enquiry/", CONTACT | {"pick": saved.pick or ""} | fields)
    assert response.status_code == 302, response.text
    return Enquiry.objects.get(pk=response.url.rpartition("=")[2])


def photo_file(image=None, name="coupling.jpg", kind="JPEG", **options):
    content = io.BytesIO()
    (image or Image.new("RGB", (40, 30), "red")).save(content, kind, **options)
    return SimpleUploadedFile(name, content.getvalue())


def make_project(saved=None, name="Quarry extension", tags=("CV-1",)):
    saved, project = saved or make_saved(), Project.objects.create(name=name)
    for tag in tags:
        ProjectItem.objects.create(project=project, selection=saved, tag=tag, pick=saved.pick)
    return project


def sales_engineer(username="sales", **fields):
    user = User.objects.create_user(username, **fields)
    user.groups.add(Group.objects.get(name=SALES_ENGINEERS))
    return user


def at_once(action, times=6):
    """Runs it in that many threads, each with its own database connection."""
    barrier = threading.Barrier(times)

    def run(_):
        barrier.wait()
        try:
            return action()
        finally:
            connection.close()

    with ThreadPoolExecutor(times) as pool:
        return list(pool.map(run, range(times)))
