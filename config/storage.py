from typing import Any

from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage


class CollectedStorage(CompressedManifestStaticFilesStorage):
    """Static files under names that change with their content, each with a gzipped copy."""

    # Stylesheets' url() and @import only. Django also follows source map comments, and fails on a library that
    # ships without its map.
    patterns = (("*.css", CompressedManifestStaticFilesStorage.patterns[0][1][:2]),)

    def create_compressor(self, **options: Any) -> Compressor:
        # Brotli, if it happens to be installed, would take longer than all the rest of a first start.
        return Compressor(use_brotli=False, **options)
