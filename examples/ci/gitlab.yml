# For .gitlab-ci.yml: count the port's instructions against a baseline in the repository.
# It expects sinebar's source in sinebar/, `make port.so`, and a tool path in part.csv.
# Write counts.ini in the same image, with --save-baseline in place of --baseline.
gate:
  image: debian:12
  variables:
    GIT_SUBMODULE_STRATEGY: normal
  script:
    - apt-get update && apt-get install -y --no-install-recommends valgrind
    - sinebar/bootstrap --yes && make port.so
    - sinebar/build/sinebar gate part.csv --period 20ms --port ./port.so --baseline counts.ini --out gate
  # No verdict, as after a new compiler, shows as a warning.
  allow_failure:
    exit_codes: 3
  artifacts:
    when: always
    paths: [gate]
    reports:
      junit: gate/junit.xml
