"""What each part of a report says, decided here. The templates word it and lay it out."""
