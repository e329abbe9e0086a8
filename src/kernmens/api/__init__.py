"""The functions that `kernmens` exports."""
