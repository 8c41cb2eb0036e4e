"""Views decide what each part of a report says. The templates supply the words and the layout."""
