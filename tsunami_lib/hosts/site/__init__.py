"""The course as a static site, which computes in the reader's browser."""
