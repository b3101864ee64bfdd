# Sourced by .ci/run: installs and starts the servers that the tests use, and exports their URLs.

# Takes pairs of a program and the Debian package that has it.
install_missing() {
  local missing=() pair package
  for pair in "$@"; do
    PATH="$PATH:/usr/sbin" command -v "${pair%%:*}" >/dev/null || missing+=("${pair#*:}")
  done
  ((${#missing[@]})) || return 0
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"

  # Tests start their own nginx and Memcached on free ports. Debian's would hold ports 80 and 11211.
  for package in "${missing[@]}"; do
    [[ $package == nginx || $package == memcached ]] || continue
    PATH="$PATH:/usr/sbin" invoke-rc.d "$package" stop || true
    PATH="$PATH:/usr/sbin" update-rc.d "$package" disable || true
  done
}

# For better-sqlite3.
install_compiler() {
  install_missing g++:g++ make:make python3:python3
}

install_servers_and_browsers() {
  install_missing pg_ctlcluster:postgresql mariadbd:mariadb-server redis-server:redis-server memcached:memcached \
    chromium:chromium firefox-esr:firefox-esr nginx:nginx openssl:openssl wrk:wrk ps:procps
}

wait_for() {
  local give_up_at=$((SECONDS + 60))
  until "$@" >/dev/null 2>&1; do
    if ((SECONDS > give_up_at)); then
      echo "Gave up waiting for: $*" >&2
      return 1
    fi
    sleep 0.2
  done
}

# Tests create databases with odd encodings, so this account and MariaDB's may make their own.
start_postgres() {
  local version
  version=$(ls /etc/postgresql | sort -V | tail -1)
  pg_isready -qh 127.0.0.1 || pg_ctlcluster --skip-systemctl-redirect "$version" main start
  wait_for pg_isready -h 127.0.0.1
  (cd / && su postgres -c 'psql -q -v ON_ERROR_STOP=1') <<SQL
select 'create role coatcheck_ci' where not exists (select from pg_roles where rolname = 'coatcheck_ci') \gexec
alter role coatcheck_ci login createdb password '$1';
select 'create database coatcheck_ci owner coatcheck_ci' where not exists (select from pg_database where datname = 'coatcheck_ci') \gexec
SQL
  export POSTGRES_URL="postgres://coatcheck_ci:$1@127.0.0.1:5432/coatcheck_ci"
}

start_mariadb() {
  if ! mariadb-admin ping >/dev/null 2>&1; then
    install -d -o mysql -g mysql /run/mysqld
    /usr/sbin/start-stop-daemon --start --background --pidfile /run/mysqld/mysqld.pid --exec /usr/sbin/mariadbd
  fi
  wait_for mariadb-admin ping
  mariadb <<SQL
create database if not exists coatcheck_ci;
create or replace user coatcheck_ci@'127.0.0.1' identified by '$1';
grant all on \`coatcheck%\`.* to coatcheck_ci@'127.0.0.1';
SQL
  export MYSQL_URL="mysql://coatcheck_ci:$1@127.0.0.1:3306/coatcheck_ci"
}

start_redis() {
  redis-cli ping >/dev/null 2>&1 ||
    redis-server --daemonize yes --bind 127.0.0.1 --port 6379 --save '' --appendonly no --dir /var/lib/redis
  wait_for redis-cli ping
  export REDIS_URL=redis://127.0.0.1:6379
}

start_redis_cluster() {
  exec {cluster_output}< <(exec node .ci/redis-cluster.js)
  cluster_pid=$!
  trap 'kill "$cluster_pid" 2>/dev/null || true' EXIT
  read -r -u "$cluster_output" REDIS_CLUSTER_URL
  export REDIS_CLUSTER_URL
}

start_servers() {
  local password
  password=$(node -p 'crypto.randomUUID()')
  [[ ${POSTGRES_URL:-} ]] || start_postgres "$password"
  [[ ${MYSQL_URL:-} ]] || start_mariadb "$password"
  [[ ${REDIS_URL:-} ]] || start_redis
  [[ ${REDIS_CLUSTER_URL:-} ]] || start_redis_cluster
}
