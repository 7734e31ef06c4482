import { post, type RemoteOptions } from './remote';

export interface DeployOptions extends RemoteOptions {
  environment: string;
  revision: string;
  build?: string;
  version?: string;
  hostname?: string;
}

export async function announceDeploy(options: DeployOptions): Promise<void> {
  const { key, environment, revision, build, version, hostname } = options;
  const body = {
    project: { api_key: key },
    environment: { name: environment },
    deploy: { revision, build, version, hostname, deployed_at: new Date().toISOString() },
  };
  await post(options, 'deploy', body, 'the deploy');
}
