"""The full-screen chat. Users' text reaches a widget only as `Content` or segments, never as markup."""
