# Installing and packaging. docs/operations.md is the manual.
PREFIX ?= /usr/local
SYSCONFDIR ?= $(if $(filter /usr,$(PREFIX)),/etc,$(PREFIX)/etc)
UNITDIR ?= $(PREFIX)/lib/systemd/system
DOCDIR = $(PREFIX)/share/doc/macroprud
MAN_PAGE = $(PREFIX)/share/man/man8/macroprud.8
SETTINGS = $(SYSCONFDIR)/macroprud/macroprud.conf
DEB_MAINTAINER ?= macroprud maintainers <maintainers@macroprud.invalid>
DEB_FOLDER ?= $(BUILD)
SOURCE_DATE_EPOCH ?= $(shell git log -1 --format=%ct 2>/dev/null || date +%s)

DEPLOY_TEST_PACKAGES := nginx prometheus lintian systemd man-db

FILL = sed -e 's|@PREFIX@|$(PREFIX)|g; s|@SYSCONFDIR@|$(SYSCONFDIR)|g; s|@DOCDIR@|$(DOCDIR)|g; s|@VERSION@|$(VERSION)|g' \
	-e "s|@DATE@|$$(date -u -d @$(SOURCE_DATE_EPOCH) +%F)|"
# Writes its input to a file, and makes the folders, whatever the umask.
PUT := install -D -m 644 /dev/stdin

.PHONY: install uninstall deb setup-deploy test-deploy

install: all ## install under PREFIX (/usr/local), staged in DESTDIR if that is set
	install -D -m 755 $(BUILD)/macroprud '$(DESTDIR)$(PREFIX)/bin/macroprud'
	@$(BUILD)/macroprud --help | awk -f deploy/manual.awk - deploy/macroprud.8 | $(FILL) | $(PUT) '$(DESTDIR)$(MAN_PAGE)'
	@$(FILL) deploy/macroprud.service | $(PUT) '$(DESTDIR)$(UNITDIR)/macroprud.service'
	@test -e '$(DESTDIR)$(SETTINGS)' || $(FILL) deploy/macroprud.conf | $(PUT) '$(DESTDIR)$(SETTINGS)'
	@install -D -m 644 -t '$(DESTDIR)$(DOCDIR)' deploy/debian/copyright $(wildcard docs/*.md)
	@install -D -m 644 -t '$(DESTDIR)$(DOCDIR)/models' $(wildcard docs/models/*.md)
	@install -D -m 644 -t '$(DESTDIR)$(DOCDIR)/examples' deploy/nginx.conf

uninstall: ## remove what `install` put there, but for the settings
	rm -f '$(DESTDIR)$(PREFIX)/bin/macroprud' '$(DESTDIR)$(MAN_PAGE)' '$(DESTDIR)$(UNITDIR)/macroprud.service'
	rm -rf '$(DESTDIR)$(DOCDIR)'

deb: all ## build the Debian package into build/
	@rm -rf '$(DEB_FOLDER)/deb'
	@$(MAKE) --silent --old-file=all install DESTDIR='$(DEB_FOLDER)/deb/debian/macroprud' PREFIX=/usr SYSCONFDIR=/etc \
		UNITDIR=/lib/systemd/system
	@SOURCE_DATE_EPOCH=$(SOURCE_DATE_EPOCH) deploy/debian/pack '$(DEB_FOLDER)/deb' $(VERSION) '$(DEB_MAINTAINER)'

setup-deploy:
	@deploy/install-packages --no-start $(DEPLOY_TEST_PACKAGES) $(TEST_PACKAGES)

test-deploy: all setup-deploy ## test the install, the package, the unit, the nginx example and the metrics
	$(PYTHON) -m pytest -n $(JOBS) --dist loadfile tests/deploy $(PYTEST_FLAGS)
