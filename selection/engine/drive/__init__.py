"""What an application engineer checks beyond the makers' methods: house rules, set out in docs/drive-checks.md."""
