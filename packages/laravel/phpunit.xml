<?xml version="1.0" encoding="UTF-8"?>
<phpunit
  bootstrap="vendor/autoload.php"
  cacheDirectory=".phpunit.cache"
  defaultTestSuite="feature"
  failOnRisky="true"
  failOnWarning="true"
>
  <testsuites>
    <testsuite name="feature">
      <directory>tests/Feature</directory>
    </testsuite>
    <testsuite name="install">
      <directory>tests/Install</directory>
    </testsuite>
  </testsuites>
</phpunit>
