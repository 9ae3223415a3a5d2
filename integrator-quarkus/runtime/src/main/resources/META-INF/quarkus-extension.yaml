name: "Qelos"
description: "Puts a Quarkus REST app in front of Qelos"
metadata:
  keywords:
    - "qelos"
    - "authentication"
    - "saas"
  categories:
    - "security"
  status: "preview"
  config:
    - "qelos."
    - "quarkus.qelos."
