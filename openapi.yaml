openapi: 3.1.0
info:
  title: macroprud
  version: 0.1.0
tags:
  # more tags
paths:
  # more paths
components:
  schemas:
    # more schemas
