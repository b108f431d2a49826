# Paths that users' editions may list, and the files that hold those rules.
edition: kds-2022  # gives any name that such a file needs and the user's list lacks
paths: {}
