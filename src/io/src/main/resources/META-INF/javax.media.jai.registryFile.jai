# Stands before JAI's own list of image operations on the class path, and is empty on purpose. GeoTools starts JAI, which
# would load some 400 classes for operations that the app never uses.
