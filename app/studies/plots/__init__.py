"""The plots of studies."""
