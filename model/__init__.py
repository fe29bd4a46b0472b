"""The science: arrays in, arrays out. The last axis is the catchment; leading axes broadcast."""
