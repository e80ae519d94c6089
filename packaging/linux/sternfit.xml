<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sternfit">
    <comment>Sternfit job</comment>
    <comment xml:lang="fr">Dossier Sternfit</comment>
    <sub-class-of type="text/plain"/>
    <icon name="sternfit"/>
    <glob pattern="*.sternfit"/>
  </mime-type>
</mime-info>
