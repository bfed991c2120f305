"""Further operations."""

__all__: list[str] = []
